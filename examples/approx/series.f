C     exp(cos t) as a cosine series and as a Chebyshev series, which is
C     then integrated and differentiated. FSINF is called as FCOSF is.
      REAL C(258), TAB(255)
      EXTERNAL FUN
      CALL FCOSF(ACOS(-1.0), FUN, 1E-4, 0.0, 9, 257, C, N, ERR, TAB,
     &           ICON)
      CALL ECOSP(ACOS(-1.0), C, N, 1.0, F1, ICON)
      CALL FCHEB(0.0, 2.0, FUN, 1E-4, 0.0, 9, 257, C, N, ERR, TAB, ICON)
      CALL ICHEB(0.0, 2.0, C, N, ICON)
      CALL GCHEB(0.0, 2.0, C, N, ICON)
      CALL ECHEB(0.0, 2.0, C, N, 1.0, F2, ICON)
      WRITE (6, *) F1, F2, FUN(1.0)
      IF (ANY(ABS([F1, F2] - FUN(1.0)) .GT. 1E-4)) STOP 1
      END

      FUNCTION FUN(T)
      FUN = EXP(COS(T))
      END
