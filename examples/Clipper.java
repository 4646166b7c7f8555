import java.util.Arrays;
import java.util.Scanner;

/** A clipper on the line protocol: clipcheck audit --exec 'java Clipper.java' --flushes */
public class Clipper {
  /** Put your own here. Null if nothing is visible. */
  static double[] clip(double[] s, double[] w) {
    double enter = 0, leave = 1;
    for (int axis = 0; axis < 2; axis++) {
      double run = s[axis + 2] - s[axis];
      if (run != 0) {
        double a = (w[axis] - s[axis]) / run, b = (w[axis + 2] - s[axis]) / run;
        enter = Math.max(enter, Math.min(a, b));
        leave = Math.min(leave, Math.max(a, b));
      } else if (s[axis] < w[axis] || s[axis] > w[axis + 2]) {
        return null;
      }
    }
    if (enter > leave) return null;
    double dx = s[2] - s[0], dy = s[3] - s[1];
    return new double[] {s[0] + enter * dx, s[1] + enter * dy, s[0] + leave * dx, s[1] + leave * dy};
  }

  public static void main(String[] arguments) {
    for (Scanner in = new Scanner(System.in); in.hasNextLine(); ) {
      double[] v = Arrays.stream(in.nextLine().split(" ")).mapToDouble(Double::valueOf).toArray();
      double[] p = clip(Arrays.copyOfRange(v, 0, 4), Arrays.copyOfRange(v, 4, 8));
      System.out.println(p == null ? "none" : p[0] + " " + p[1] + " " + p[2] + " " + p[3]);
    }
  }
}
