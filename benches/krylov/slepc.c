/* exp(t A) v by SLEPc's MFN, for tools/krylov_bench.py. The indices count from 0. Returns 0 on success. */
#include <slepcmfn.h>

int slepc_exponential(const char *method, int n, int *starts, int *columns, double *values, double t, double *v,
                      double *y, double tolerance)
{
    PetscBool is_ready;
    Mat a;
    Vec from, to;
    MFN solver;
    FN function;
    MFNConvergedReason reason;
    PetscCall(SlepcInitialized(&is_ready));
    if (!is_ready)
        PetscCall(SlepcInitializeNoArguments());
    PetscCall(MatCreateSeqAIJWithArrays(PETSC_COMM_SELF, n, n, starts, columns, values, &a));
    PetscCall(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, n, v, &from));
    PetscCall(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, n, y, &to));
    PetscCall(MFNCreate(PETSC_COMM_SELF, &solver));
    PetscCall(MFNSetOperator(solver, a));
    PetscCall(MFNSetType(solver, method));
    PetscCall(MFNGetFN(solver, &function));
    PetscCall(FNSetType(function, FNEXP));
    PetscCall(FNSetScale(function, t, 1));
    PetscCall(MFNSetTolerances(solver, tolerance, 10000));
    PetscCall(MFNSolve(solver, from, to));
    PetscCall(MFNGetConvergedReason(solver, &reason));
    PetscCall(MFNDestroy(&solver));
    PetscCall(VecDestroy(&from));
    PetscCall(VecDestroy(&to));
    PetscCall(MatDestroy(&a));
    return reason <= 0;
}
