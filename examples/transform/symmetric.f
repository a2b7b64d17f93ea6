C     cos 2t and sin 2t, sampled at the ends and the middles of 8 steps.
C     Each transform gives N/2 = 4 at frequency 2.
      REAL C(9), S(8), CM(8), SM(8), TAB(7)
      H = ATAN(1.0) / 2
      C = [(COS(2 * H * J), J = 0, 8)]
      S = [(SIN(2 * H * J), J = 0, 7)]
      CM = [(COS(2 * H * (J + 0.5)), J = 0, 7)]
      SM = [(SIN(2 * H * (J + 0.5)), J = 0, 7)]
      CALL FCOST(C, 8, TAB, ICON)
      CALL FSINT(S, 8, TAB, ICON)
      CALL FCOSM(CM, 8, 1, TAB, ICON)
      CALL FSINM(SM, 8, 1, TAB, ICON)
      WRITE (6, *) C(3), S(3), CM(3), SM(2)
      IF (ANY(ABS([C(3), S(3), CM(3), SM(2)] - 4) .GT. 1E-5)) STOP 1
      END
