// The yardstick of boundary.cpp: MGSSL's arguments and no work.
extern "C" void empty_(const int *, const int *) {}
