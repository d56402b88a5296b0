# One corner of a car, released 5 cm from rest. Critical damping is at 6000 N*s/m.
title: A suspension with more and less damping
model: spring-damper

parameters:
  mass: 300 kg
  stiffness: 30 kN/m
  damping: 1500 N*s/m
  initial_position: 5 cm

span: {to: 2 s}

questions:
  overshoot: -min(x) in mm
  nearly_back: when(x = 5 mm) in s

sweep:
  over:
    damping: [750 N*s/m, 1500 N*s/m, 3000 N*s/m, 6000 N*s/m, 12000 N*s/m]
