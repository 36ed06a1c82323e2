// The behaviour of the balls in `game.rs`. Edit and save it while that runs.
val gravity = 30.0
val bounce = 0.95

def update(heights: Array[Double], speeds: Array[Double], seconds: Double): Unit =
  for i <- heights.indices do
    speeds(i) -= gravity * seconds
    heights(i) += speeds(i) * seconds
    if heights(i) < 0 then
      heights(i) = 0
      speeds(i) = -speeds(i) * bounce
      addScore(1)
