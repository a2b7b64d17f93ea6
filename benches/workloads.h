// Headline cases without their peers, which can also run in a child process, since ssl2 reads its variables once.
#pragma once

#include "match.h"

// DMGGM, DLAX, DLSX, DSEIG1 or DEIG1 of order `size`, or DCFT on a cube of that side.
void workload(const std::string &routine, int size, const Use &use);

std::string workload_title(const std::string &routine, int size);

// The child's part: checks the workload and prints its least wall-clock time.
void time_workload(const std::string &routine, int size);

// The seconds that a workload takes in children without and with the setting "VARIABLE=value".
std::pair<double, double> without_and_with(const std::string &setting, const std::string &routine, int size);
