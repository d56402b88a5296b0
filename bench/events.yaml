title: A sump pump under a float switch, with a flush every six hours
equations:
  - h' = inflow*(1 + sin(t/4)/2) - pump*sqrt(h)
conditions:
  - h(0) = 1
parameters: {inflow: 0.4, pump: 0}
span: {to: 48}
events:
  - {when: h > 2, set: {pump: 1.5}}
  - {when: h < 0.5, set: {pump: 0}}
  - {every: 6, set: {h: h + 0.2}}
questions:
  work: integral(pump)
  highest: max(h)
sweep:
  over:
    inflow: {from: 0.2, to: 0.6, points: 100000}
