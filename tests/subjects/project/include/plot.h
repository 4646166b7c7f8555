#pragma once

#ifdef __cplusplus
extern "C" {
#endif

int plot_outcode(const double* point, const double* view);
int plot_clip(double* line, const double* view);
void plot_draw(const double* line);

#ifdef __cplusplus
}
#endif
