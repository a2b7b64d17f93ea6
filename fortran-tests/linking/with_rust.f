      N = 6
      CALL OTHER(N)
      CALL BJ0(0.0, BJ, ICON)
      CALL CHECK(N .EQ. 7 .AND. ICON .EQ. 0 .AND. BJ .EQ. 1, 'both')
      END
