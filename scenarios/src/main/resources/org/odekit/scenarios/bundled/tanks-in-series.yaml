# A dye is fed into the first of three equal stirred tanks.
title: A step of dye through three tanks
model: tanks-in-series

parameters:
  volume: 2 m^3    # give second_volume and third_volume if they differ
  flow: 100 L/min
  inflow_concentration: 50 mg/L

span: {to: 4 h}

questions:
  breakthrough: when(c3 = 0.5*inflow_concentration) in min

# Ranges and lists are crossed: 21 flows by 21 volumes.
sweep:
  over:
    flow: {from: 60 L/min, to: 160 L/min, points: 21}
    volume: {from: 1 m^3, to: 3 m^3, points: 21}

# A regression over the sweep's rows recovers the scaling law.
regress:
  law:
    data: sweep
    formula: ln(breakthrough) ~ ln(flow) + ln(volume)
