# Names that later versions gave to functions and units.
equations: [sum' = gain*(last - sum) + delta, phase' = count*sum - round*phase]
conditions: [sum(0) = 0, phase(0) = 1]
parameters: {gain: 0.7, last: 3, delta: 0.2, count: 2, round: 1.5, clamp: 4, sensitivity: 0.25, h: 8}
define:
  hypot: clamp*sum + sensitivity*phase
span: {to: 6}
questions:
  ceil: hypot(2)
  dirac: 3 /h + limit(phase)
