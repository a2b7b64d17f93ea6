// The chapter that sets ssl2 against the machine and against itself.
#pragma once

void arithmetic_ceiling();
void memory_ceiling();
void boundary_cost();
