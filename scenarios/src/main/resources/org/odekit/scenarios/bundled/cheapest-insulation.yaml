# A hot-water store cools overnight. Thicker insulation costs more to buy but loses less heat.
# Which thickness is cheapest, if the water must still be hot in the morning?
title: The cheapest insulation for a hot-water store

equations:
  - capacity*T' = -area*(T - room)/(1/film + thickness/conductivity)
conditions: [T(0) = 65 degC]

parameters:
  capacity: 1250 kJ/K
  area: 2.8 m^2
  room: 12 degC
  film: 8 W/(m^2*K)
  conductivity: 0.038 W/(m*K)
  thickness: 50 mm          # only a start; the optimum replaces it
  foam_price: 900 USD/m^3
  heat_price: 0.09 USD/kWh
  nights: 1800              # over five years

span: {to: 10 h}

questions:
  morning: T(10 h) in degC
  cost: foam_price*area*thickness + nights*heat_price*capacity*(T(0) - morning) in USD
  # What would one more millimetre add, at the optimum?
  margin: sensitivity(cost, thickness) in USD/mm

# The questions above are then answered with the best thickness.
optimize:
  minimize: cost
  over:
    thickness: {from: 20 mm, to: 200 mm}
  subject_to: [morning >= 63.5 degC]

describe:
  T: Temperature of the water
  thickness: {symbol: d, label: Thickness of the insulation}
  conductivity: {symbol: k, label: Conductivity of the foam}
  film: {symbol: h, label: Film coefficient}
  capacity: {symbol: C, label: Heat capacity}
  area: {symbol: A, label: Surface area}
  room: {symbol: T_r, label: Room temperature}
  morning: Temperature in the morning
  cost: Cost over five years
  margin: Cost of one more millimetre
