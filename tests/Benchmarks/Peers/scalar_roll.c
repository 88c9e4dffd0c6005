/* Heave, roll and pitch in a regular head sea, coupled to third order (Rodriguez Castillo 2008, equations 3.35 to 3.37),
 * by the classical Runge-Kutta method, one cell after another. It is the yardstick of the roll map, in SI.
 *
 * The file that it is given holds a Run and then any number of Cells, as numbers. It prints the seconds spent in
 * integrating, the steps taken, and each cell's largest roll in the last twentieth of the run, or -1 if it diverged. */
#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct { double step, duration, start, capsize; } Run;
typedef struct { double m33, m35, m53, m55; } Block;
typedef struct { double re, im; } Harmonic;

typedef struct {
    double amplitude, encounter;
    Block mass, damping, speed_stiffness;
    double z_z, z_t, m_t, z_zz, z_zt, z_tt, m_tt; /* derivatives of heave force and pitch moment by heave z and pitch t */
    double k_z, k_t, k_zz, k_zt, k_tt;            /* those of the roll stiffness */
    double inertia, b1, b2, k1, k3, k5, k7;
    Harmonic force, moment, z_wz, z_wt, m_wt, k_w, k_wz, k_wt, k_ww; /* w is the wave */
    double k_ww_mean;
} Cell;

/* What the wave makes of the coefficients at one instant. */
typedef struct { double force, moment, z_z, z_t, m_t, k, k_z, k_t; } Instant;

/* Heave, roll, pitch and their rates. */
typedef struct { double z, phi, theta, w, p, q; } State;

static inline double value(Harmonic h, double re, double im) { return h.re * re - h.im * im; }

/* A exp(i we t), half a step after it was `last`. Compiled with -DROTATE it is found by a rotation, as HybridNaval does. */
static inline Harmonic next_wave(const Cell *c, double time, Harmonic last, Harmonic turn)
{
#ifdef ROTATE
    return (Harmonic){ last.re * turn.re - last.im * turn.im, last.re * turn.im + last.im * turn.re };
#else
    return (Harmonic){ c->amplitude * cos(c->encounter * time), c->amplitude * sin(c->encounter * time) };
#endif
}

static inline Instant instant(const Cell *c, Harmonic wave)
{
    double re = wave.re, im = wave.im;
    return (Instant){
        .force = value(c->force, re, im),
        .moment = value(c->moment, re, im),
        .z_z = c->z_z + value(c->z_wz, re, im),
        .z_t = c->z_t + value(c->z_wt, re, im),
        .m_t = c->m_t + value(c->m_wt, re, im),
        .k = value(c->k_w, re, im) + c->k_ww_mean * (re * re + im * im) + value(c->k_ww, re * re - im * im, 2 * re * im),
        .k_z = c->k_z + value(c->k_wz, re, im),
        .k_t = c->k_t + value(c->k_wt, re, im),
    };
}

static inline State rates(const Cell *c, Block inverse, double inverse_inertia, Instant now, State s)
{
    Block b = c->damping, u = c->speed_stiffness;
    double z = s.z, t = s.theta, half_z = 0.5 * z, half_t = 0.5 * t, square = s.phi * s.phi, half_square = 0.5 * square;
    double force = now.force - (b.m33 * s.w + b.m35 * s.q + u.m33 * z + u.m35 * t)
        - ((now.z_z + c->z_zz * half_z + c->z_zt * t) * z + (now.z_t + c->z_tt * half_t) * t
            + (now.k_z + c->k_zz * z + c->k_zt * t) * half_square);
    double moment = now.moment - (b.m53 * s.w + b.m55 * s.q + u.m53 * z + u.m55 * t)
        - ((now.z_t + c->z_zt * half_z + c->z_tt * t) * z + (now.m_t + c->m_tt * half_t) * t
            + (now.k_t + c->k_zt * z + c->k_tt * t) * half_square);
    double added = (now.k_z + c->k_zz * half_z + c->k_zt * t) * z + (now.k_t + c->k_tt * half_t) * t + now.k;
    double stiffness = c->k1 + square * (c->k3 + square * (c->k5 + square * c->k7)) + added;
    return (State){
        .z = s.w,
        .phi = s.p,
        .theta = s.q,
        .w = inverse.m33 * force + inverse.m35 * moment,
        .p = -((c->b1 + c->b2 * fabs(s.p)) * s.p + stiffness * s.phi) * inverse_inertia,
        .q = inverse.m53 * force + inverse.m55 * moment,
    };
}

static inline State moved(State s, State by, double h)
{
    return (State){ s.z + h * by.z, s.phi + h * by.phi, s.theta + h * by.theta, s.w + h * by.w, s.p + h * by.p, s.q + h * by.q };
}

/* The steady linear heave and pitch in the cell's wave. */
static void steady(const Cell *c, double complex *heave, double complex *pitch)
{
    Block m = c->mass, b = c->damping, u = c->speed_stiffness;
    double w = c->encounter;
    double complex a33 = c->z_z + u.m33 - w * w * m.m33 + I * w * b.m33, a35 = c->z_t + u.m35 - w * w * m.m35 + I * w * b.m35;
    double complex a53 = c->z_t + u.m53 - w * w * m.m53 + I * w * b.m53, a55 = c->m_t + u.m55 - w * w * m.m55 + I * w * b.m55;
    double complex force = c->force.re + I * c->force.im, moment = c->moment.re + I * c->moment.im;
    *heave = c->amplitude * (a55 * force - a35 * moment) / (a33 * a55 - a35 * a53);
    *pitch = c->amplitude * (a33 * moment - a53 * force) / (a33 * a55 - a35 * a53);
}

static double roll(const Cell *c, Run run, long long *taken)
{
    double complex heave, pitch;
    steady(c, &heave, &pitch);
    Block m = c->mass;
    double h = run.step, largest = 0, determinant = m.m33 * m.m55 - m.m35 * m.m53, inverse_inertia = 1 / c->inertia;
    double heave_limit = 3 * cabs(heave) + 2 * sqrt(fabs(m.m55 / m.m33));
    Block inverse = { m.m55 / determinant, -m.m35 / determinant, -m.m53 / determinant, m.m33 / determinant };
    State s = { creal(heave), run.start, creal(pitch), -c->encounter * cimag(heave), 0, -c->encounter * cimag(pitch) };
    Harmonic wave = { c->amplitude, 0 }, turn = { cos(c->encounter * h / 2), sin(c->encounter * h / 2) };
    Instant start = instant(c, wave);
    for (long step = 1, steps = lround(run.duration / h); step <= steps; step++) {
        Harmonic halfway = next_wave(c, (step - 0.5) * h, wave, turn);
        wave = next_wave(c, step * h, halfway, turn);
        Instant middle = instant(c, halfway), end = instant(c, wave);
        State k1 = rates(c, inverse, inverse_inertia, start, s);
        State k2 = rates(c, inverse, inverse_inertia, middle, moved(s, k1, h / 2));
        State k3 = rates(c, inverse, inverse_inertia, middle, moved(s, k2, h / 2));
        State k4 = rates(c, inverse, inverse_inertia, end, moved(s, k3, h));
        s = moved(s, moved(moved(k1, k4, 1), moved(k2, k3, 1), 2), h / 6);
        start = end;
        ++*taken;
        if (!(fabs(s.z) < heave_limit && fabs(s.theta) < 1 && isfinite(s.phi)))
            return -1;
        if (fabs(s.phi) > run.capsize)
            return run.capsize;
        if (20 * (steps - step) <= steps && fabs(s.phi) > largest)
            largest = fabs(s.phi);
    }
    return largest;
}

static int read_numbers(FILE *file, void *record, size_t size)
{
    for (size_t i = 0; i < size / sizeof(double); i++)
        if (fscanf(file, "%lf", (double *)record + i) != 1)
            return 0;
    return 1;
}

int main(int count, char **arguments)
{
    enum { MOST_CELLS = 100000 };
    static Cell cells[MOST_CELLS];
    static double rolls[MOST_CELLS];
    Run run;
    FILE *file = count == 2 ? fopen(arguments[1], "r") : NULL;
    if (!file || !read_numbers(file, &run, sizeof run)) {
        fputs("Give the file of cells that the benchmarks write.\n", stderr);
        return EXIT_FAILURE;
    }
    int n = 0;
    while (n < MOST_CELLS && read_numbers(file, &cells[n], sizeof(Cell)))
        n++;
    long long taken = 0;
    clock_t before = clock();
    for (int i = 0; i < n; i++)
        rolls[i] = roll(&cells[i], run, &taken);
    printf("%f\n%lld\n", (double)(clock() - before) / CLOCKS_PER_SEC, taken);
    for (int i = 0; i < n; i++)
        printf("%.17g\n", rolls[i]);
    return EXIT_SUCCESS;
}
