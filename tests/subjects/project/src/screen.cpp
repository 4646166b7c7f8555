// Nothing that clips needs it.
extern "C" void plot_open_screen();

extern "C" void plot_start() { plot_open_screen(); }
