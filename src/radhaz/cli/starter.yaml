# Every number here is a placeholder. Replace each one with your station's own value.
# Lengths, frequencies and powers need a unit, as in 1.2 m, 8 ft 6 in, 14250 MHz or 17 dBW.
# To use an optional key, delete the # in front of it.
name: NAME
#applicant: Your Company, Inc.
#call_sign:
#file_number:
#location:
#date:                       # printed as you type it
#exhibit: B                  # the exhibit's letter in the application
#prepared_by:                # adds a signature block
#contact:                    # printed on the warning signs
#separate_sites: true        # if there are several antennas and no two share a site

antenna:                     # for several antennas, name this key antennas and give a list
  #type: flat_panel          # reflector unless given; a yagi, helix, patch or omni has no size
  diameter: 1.2 m            # or width and height; for a panel, of the transmitting aperture only
  #feed_diameter: 10 cm      # without this or the next, the feed is presumed to exceed both limits
  #subreflector_diameter: 22 cm
  transmit:                  # for several bands, give a list
    frequency: 14.25 GHz     # or a range, such as 14.0-14.5 GHz
    gain: 43.2 dBi           # give the gain, the efficiency or both
    #efficiency: 65%
    #scan_angle: 60 deg      # for a flat_panel that steers its beam
    #beamwidth: 32 deg       # for a yagi or helix; the full half-power width
    amplifier_power: 40 W    # or feed_power, eirp or erp, which take no line_loss
    line_loss: 0.5 dB
    #radome_loss: 0.5 dB
    #duty_cycle: 50%         # the most in any six minutes; the exhibit commits you to it
    #duty_cycle_basis:       # a sentence that says what enforces the duty cycle
  mount:
    type: ground             # or rooftop, wall, pole, tower, vehicle, vessel, aircraft, mobile_device
    #in_motion: true         # for a vehicle that transmits while moving
    height: 1 m              # of the lower rim, above where the public can stand
    #centerline_height: 1.6 m  # of the antenna's center; give it in place of height
    min_elevation: 20 deg    # the lowest elevation at which it transmits
    public_distance: 0 m     # how near the public can come, horizontally from the center
    #max_elevation: 50 deg
    #azimuth: 150-230 deg
    # List other places that people can occupy. For a single spot, leave out lowest_floor.
    #places: [{name: Next building, distance: 25 m, lowest_floor: 0 m, height: 6 m, bearing: 90 deg}]

site:                        # for a fence, buildings, a map or a satellite arc, see docs/site.md
  #other_sources: 12%        # others' transmitters, as a percentage of the general population limit

# The exhibit commits the applicant to each control that is true, so declare only
# those that are in place. Instead of true, you may write your own sentence.
controls:
  restricted_access: false   # the public cannot reach the antenna
  warning_signs: false       # warning signs are posted
  off_for_maintenance: false # the transmitter is turned off, and marked to stay off, during work
  trained_personnel: false   # personnel know the hazard and can avoid it
  beam_kept_clear: false     # nobody is in the beam's path while the station transmits
  #qualified_installers: true  # for a small terminal that is installed out of reach
  #visitors_supervised: true # never required
  #lockout_tagout: true      # never required
