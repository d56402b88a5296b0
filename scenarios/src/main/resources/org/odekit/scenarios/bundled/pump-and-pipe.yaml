# A centrifugal pump lifts water from a sump to a water tower, while a village draws on the tower.
# Only the level has a derivative. The flow and the friction factor are unknowns too, because nothing
# declares them: odekit solves the pump's curve and Colebrook's equation for both at every instant.
title: A pump fills a water tower through a rough pipe
notes: The flow settles at once where the pump's curve meets the pipe's, with Colebrook's friction factor.
equations:
  - area*level' = flow - draw
  - head = rise + level + loss                                    # the pump's operating point
  - 1/sqrt(f) = -2*log10(roughness/(3.7*bore) + 2.51/(Re*sqrt(f)))  # Colebrook, for turbulent flow
conditions:
  - level(0) = 1 m              # the flow and f need none: they follow from the level
parameters:
  area: 28 m^2
  draw: 6 L/s
  shutoff: 52 m                 # the pump's head at no flow
  runout: 40 L/s                # its flow at no head
  efficiency: 0.7
  rise: 31 m                    # from the sump to the tower's floor
  length: 1.2 km
  bore: 125 mm                  # try --set "bore=100 mm"
  roughness: 0.15 mm
  fittings: 6.5                 # the loss coefficients of the bends and valves, added up
  viscosity: 1.1 cSt
  density: 999 kg/m3
  g: 9.81 m/s^2
define:
  speed: flow/(pi*bore^2/4)
  Re: speed*bore/viscosity
  head: shutoff*(1 - (flow/runout)^2)
  loss: (f*length/bore + fittings)*speed^2/(2*g)
  power: density*g*flow*head/efficiency
span: {to: 5 h}
questions:
  full: when(level = 5 m) in h
  first_flow: flow(0) in L/s
  friction: f(0)
  energy: integral(power, 0, full) in kWh

describe:
  level: {symbol: h, label: Level in the tower}
  flow: {symbol: Q, label: Flow}
  f: Friction factor
  speed: {symbol: v, label: Speed in the pipe}
  Re: Reynolds number
  head: {symbol: H, label: Pump head}
  loss: {symbol: h_f, label: Head loss}
  power: {symbol: P, label: Shaft power}
  area: {symbol: A, label: Area of the tower}
  draw: {symbol: Q_d, label: Demand}
  shutoff: {symbol: H_0, label: Shut-off head}
  runout: {symbol: Q_max, label: Run-out flow}
  efficiency: {symbol: eta, label: Efficiency}
  rise: {symbol: z, label: Static lift}
  length: {symbol: L, label: Length of the pipe}
  bore: {symbol: D, label: Bore}
  roughness: {symbol: epsilon, label: Roughness}
  fittings: {symbol: K, label: Loss coefficient of the fittings}
  viscosity: {symbol: nu, label: Kinematic viscosity}
  density: {symbol: rho, label: Density}
  g: Gravitational acceleration
  full: {symbol: t_f, label: Time to fill}
  first_flow: Flow at the start
  friction: Friction factor at the start
  energy: Energy to fill
