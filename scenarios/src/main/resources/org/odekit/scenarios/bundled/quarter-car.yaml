# One corner of a car: the body rides on a spring and a damper, and the wheel on its tyre. The curves
# show a step onto a kerb. 'gain' and 'phase' give the response to a wavy road, from the same equations.
title: The ride of a quarter car

equations:
  - body_mass*body'' = strut
  - wheel_mass*wheel'' = tyre*(road - wheel) - strut
conditions: [body(0) = 0, body'(0) = 0, wheel(0) = 0, wheel'(0) = 0]

parameters:
  body_mass: 360 kg
  wheel_mass: 45 kg
  spring: 24 kN/m
  damper: 1800 N*s/m
  tyre: 210 kN/m
  road: 20 mm
  f: 1.3 Hz               # 72 km/h over waves 15 m long

define:
  strut: spring*(wheel - body) + damper*(wheel' - body')

span: {to: 2.5 s}

questions:
  heave: gain(body, road, 2*pi*f)              # the frequency is angular, so 2*pi*f and not f
  lag: phase(body, road, 2*pi*f) in deg
  isolated: find(f, gain(body, road, 2*pi*f) = 1, 1.5 Hz, 5 Hz)   # above this, the body moves less than the road
  shake: gain(body'', road, 2*pi*11 Hz) in m/s^2/mm                # near the wheel's own resonance

describe:
  body: {symbol: z_b, label: Height of the body}
  wheel: {symbol: z_w, label: Height of the wheel}
  road: {symbol: z_r, label: Height of the road}
  body_mass: {symbol: m_b, label: Mass of the body}
  wheel_mass: {symbol: m_w, label: Mass of the wheel}
  spring: {symbol: k_s, label: Stiffness of the spring}
  damper: {symbol: c_s, label: Damping coefficient}
  tyre: {symbol: k_t, label: Stiffness of the tyre}
  f: Frequency of the road's waves
  strut: {symbol: F, label: Force in the strut}
  heave: Gain of the body's height
  lag: Phase of the body's height
  isolated: Isolated above
  shake: Gain of the body's acceleration
