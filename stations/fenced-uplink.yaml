# yaml-language-server: $schema=../docs/descriptor.schema.json
# A ground-mounted uplink behind a fence, which exceeds only the general population limit.
# Every value is made up.
name: Studio Uplink
applicant: Example Radio Network, Inc.
call_sign: E000000
location: Example Road, Springfield
date: March 2, 2026
prepared_by: Example Engineering, LLC
contact: Master control, 555-0100

antenna:
  model: 3.8 m prime focus
  diameter: 3.8 m
  feed_diameter: 16 cm
  transmit:
    frequency: 6.175 GHz
    gain: 46.0 dBi
    amplifier_power: 100 W
    line_loss: 1 dB
  mount:
    type: ground
    height: 1 m
    min_elevation: 25 deg
    public_distance: 8 m

controls:
  restricted_access: A locked fence surrounds the antenna, nowhere less than 8 m from its center.
  warning_signs: true
  off_for_maintenance: true
  trained_personnel: true
  beam_kept_clear: true
