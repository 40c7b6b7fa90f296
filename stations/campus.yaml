# yaml-language-server: $schema=../docs/descriptor.schema.json
# Two dishes beside an office building, with the site drawn in Google Earth and saved as campus.kml.
# Every value is made up. `radhaz map campus` writes the result as a map.
name: Example College Uplink
applicant: Example College
call_sign: E000000
location: Example City
date: March 2, 2026
prepared_by: Example Engineering, LLC
contact: Broadcast operations, 555-0100

site:
  map: campus.kml
  fence: Dish compound
  places:
    - {name: Media center, outline: Media center, height: 15 m}
    - {name: Footbridge, at: Footbridge, height: 5 m}

antenna:
  diameter: 2.4 m
  transmit:
    frequency: 14.25 GHz
    gain: 49.2 dBi
    amplifier_power: 100 W
    line_loss: 1 dB
  mount:
    type: ground
    height: 1.2 m
    satellites: 87 W to 105 W
  position: [West dish, East dish]

controls:
  restricted_access: The antennas stand inside a locked fence.
  warning_signs: true
  off_for_maintenance: true
  trained_personnel: true
  beam_kept_clear: true
