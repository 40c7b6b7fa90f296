# yaml-language-server: $schema=../docs/descriptor.schema.json
# A Ka-band broadband terminal on the wall of a house. Every value is made up.
name: Residential Terminal
applicant: Example Broadband, Inc.
contact: Customer support, 555-0100

antenna:
  diameter: 75 cm
  transmit:
    frequency: 29.5-30.0 GHz
    gain: 45.4 dBi
    feed_power: 2.8 W
  mount:
    type: wall
    height: 3.2 m           # of its lower rim, which keeps it out of reach
    min_elevation: 20 deg

controls:                   # a home has no fence and no trained staff
  warning_signs: true
  off_for_maintenance: true
  qualified_installers: true
