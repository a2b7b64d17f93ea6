// The yardstick of boundary.cpp: DSUM's arguments and no work.
extern "C" void empty_(const double *, const double *, const int *, const int *, const int *, double *) {}
