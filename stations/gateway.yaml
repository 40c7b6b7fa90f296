# yaml-language-server: $schema=../docs/descriptor.schema.json
# Six like dishes that track satellites in low orbit, inside one fence. Every value is made up.
name: Example Ridge Gateway
applicant: Example Constellation, Inc.
contact: Network operations, 555-0100

site:
  fence:                    # its corners, in order, from any one origin
    - {east: -15 m, north: -11 m}
    - {east: 15 m, north: -11 m}
    - {east: 15 m, north: 11 m}
    - {east: -15 m, north: 11 m}
  places:
    - {name: Roof of the pump house, east: 26 m, north: 6 m, height: 3 m}
  other_sources: 2 %

antenna:
  diameter: 1.8 m
  subreflector_diameter: 20 cm
  transmit:
    frequency: 27.5-30.0 GHz
    efficiency: 62 %
    feed_power: 160 W
    radome_loss: 0.5 dB
  mount:
    type: ground
    height: 1.2 m
    min_elevation: 25 deg
  position:                 # one for each of the identical antennas
    - {east: -6 m, north: 3 m}
    - {east: 0 m, north: 3 m}
    - {east: 6 m, north: 3 m}
    - {east: -6 m, north: -3 m}
    - {east: 0 m, north: -3 m}
    - {east: 6 m, north: -3 m}

controls:
  restricted_access: The fence is 2.4 m high, and its gate is locked.
  warning_signs: true
  off_for_maintenance: true
  trained_personnel: true
  beam_kept_clear: true
