/* The workloads of Kernels.m3 in C. `kernels NAME SIZE` prints the checksum and the best of five
   times, in milliseconds. */

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef int64_t Int;

static Int recursion(Int n) { return n < 2 ? n : recursion(n - 1) + recursion(n - 2); }

static Int sieve(Int n) {
  char *composite = calloc(n + 1, 1);
  Int count = 0;
  for (Int i = 2; i <= n; i++) {
    if (composite[i]) continue;
    count++;
    for (Int j = i + i; j <= n; j += i) composite[j] = 1;
  }
  free(composite);
  return count;
}

typedef struct { double x, y, z, vx, vy, vz, mass; } Body;

static Int nBody(Int steps) {
  const double dt = 0.001;
  Body bodies[5], *end = bodies + 5;
  for (int i = 0; i < 5; i++) {
    double k = i + 0.5;
    bodies[i] = (Body){k, k * k, -k, 0.1 * k, -0.1, 0.2, 1 / k};
  }
  while (steps-- > 0) {
    for (Body *a = bodies; a < end; a++) {
      for (Body *b = a + 1; b < end; b++) {
        double dx = a->x - b->x, dy = a->y - b->y, dz = a->z - b->z;
        double square = dx * dx + dy * dy + dz * dz + 0.01, pull = dt / (square * sqrt(square));
        a->vx -= dx * b->mass * pull, a->vy -= dy * b->mass * pull, a->vz -= dz * b->mass * pull;
        b->vx += dx * a->mass * pull, b->vy += dy * a->mass * pull, b->vz += dz * a->mass * pull;
      }
    }
    for (Body *a = bodies; a < end; a++) a->x += dt * a->vx, a->y += dt * a->vy, a->z += dt * a->vz;
  }
  return floor(bodies[0].x * 1e6);
}

static Int matrix(Int n) {
  double (*a)[n] = malloc(3 * n * sizeof *a), (*b)[n] = a + n, (*c)[n] = b + n;
  for (Int i = 0; i < n; i++)
    for (Int j = 0; j < n; j++) a[i][j] = i + j, b[i][j] = i - j;
  for (Int i = 0; i < n; i++) {
    for (Int j = 0; j < n; j++) {
      double sum = 0;
      for (Int k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
  }
  Int corner = floor(c[n - 1][1]);
  free(a);
  return corner;
}

typedef struct Tree { struct Tree *left, *right; } Tree;

static Tree *grow(Int depth) {
  Tree *tree = malloc(sizeof *tree);
  *tree = depth == 0 ? (Tree){0} : (Tree){grow(depth - 1), grow(depth - 1)};
  return tree;
}

static Int countAndFree(Tree *tree) {
  Int count = tree->left ? 1 + countAndFree(tree->left) + countAndFree(tree->right) : 1;
  free(tree);
  return count;
}

static Int trees(Int depth) {
  Int total = 0;
  for (int round = 0; round < 100; round++) total += countAndFree(grow(depth));
  return total;
}

static Int nextRandom(Int seed) { return (seed * 1103515245 + 12345) & 0x3fffffff; }

static void quicksort(Int *a, Int low, Int high) {
  Int i = low, j = high, pivot = a[(low + high) / 2];
  while (i <= j) {
    while (a[i] < pivot) i++;
    while (a[j] > pivot) j--;
    if (i <= j) {
      Int t = a[i];
      a[i++] = a[j], a[j--] = t;
    }
  }
  if (low < j) quicksort(a, low, j);
  if (i < high) quicksort(a, i, high);
}

static Int sort(Int n) {
  Int *a = malloc(n * sizeof *a);
  for (Int i = 0, seed = 1; i < n; i++) a[i] = seed = nextRandom(seed);
  quicksort(a, 0, n - 1);
  Int third = a[n / 3];
  free(a);
  return third;
}

typedef struct Entry { Int key, count; struct Entry *next; } Entry;

static Int hash(Int n) {
  enum { BUCKETS = 16381 };
  Entry *buckets[BUCKETS] = {0}, *pool = malloc(32768 * sizeof *pool);
  Int sum = 0, size = 0;
  for (Int i = 0, seed = 1; i < n; i++) {
    seed = nextRandom(seed);
    Int key = seed >> 15, slot = ((key * 40503 & 0x3fffffff) >> 7) % BUCKETS;
    Entry *entry = buckets[slot];
    while (entry && entry->key != key) entry = entry->next;
    if (!entry) {
      entry = &pool[size++];
      *entry = (Entry){key, 0, buckets[slot]};
      buckets[slot] = entry;
    }
    sum += ++entry->count;
  }
  free(pool);
  return sum + size;
}

static Int texts(Int n) {
  Int sum = 0;
  for (Int i = 1; i <= n; i++) {
    char line[512];
    int length = 0;
    for (int j = 0; j < 20; j++) length += sprintf(line + length, "%c=%lld, ", 'a' + j, (long long)i + j);
    for (int k = 0; k < length; k++) sum += line[k];
  }
  return sum;
}

#define KERNEL(name) {#name, name}
static const struct { const char *name; Int (*run)(Int); } kernels[] = {
    KERNEL(recursion), KERNEL(sieve), KERNEL(nBody), KERNEL(matrix),
    KERNEL(trees),     KERNEL(sort),  KERNEL(hash),  KERNEL(texts)};

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  for (size_t k = 0; argc == 3 && k < sizeof kernels / sizeof *kernels; k++) {
    if (strcmp(kernels[k].name, argv[1]) != 0) continue;
    volatile Int size = atoll(argv[2]), checksum = 0;
    double best = INFINITY;
    for (int round = 0; round < 5; round++) {
      double start = now();
      checksum = kernels[k].run(size);
      best = fmin(best, now() - start);
    }
    printf("%lld %f\n", (long long)checksum, best);
    return 0;
  }
  return 2;
}
