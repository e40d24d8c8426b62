/* Reads boxes (x1 y1 x2 y2, 32-bit) from standard input and unites them with pixman's bulk call.
   Prints the best time in milliseconds, and the number of rectangles in the result. */
#include <pixman.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int count = atoi(argv[1]), rounds = atoi(argv[2]), pieces = 0;
  pixman_box32_t *boxes = malloc(count * sizeof *boxes);
  if (fread(boxes, sizeof *boxes, count, stdin) != (size_t)count) return 1;

  double best = 1e300;
  while (rounds-- > 0) {
    pixman_region32_t region;
    double start = now();
    pixman_region32_init_rects(&region, boxes, count);
    double time = now() - start;
    if (time < best) best = time;
    pieces = pixman_region32_n_rects(&region);
    pixman_region32_fini(&region);
  }
  printf("%f %d\n", best, pieces);
  return 0;
}
