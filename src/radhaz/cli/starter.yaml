# Every number here is a placeholder: replace each with your station's own.
# Lengths, frequencies and powers need a unit: 1.2 m, 8 ft 6 in, 14250 MHz, 17 dBW.
name: NAME
# applicant: Your Company, Inc.
# call_sign:
# file_number:
# location:
# date:                      # printed as typed
# exhibit: B                 # its letter in the application
# prepared_by:               # adds a signature block
# contact:                   # printed on the signs

antenna:                     # for several, write antennas: and a list
  # type: flat_panel         # reflector unless given; a yagi, helix, patch or omni has no size
  diameter: 1.2 m            # or width and height; of a panel, the transmitting aperture only
  # feed_diameter: 10 cm     # without it or the next, the feed is presumed above both limits
  # subreflector_diameter: 22 cm
  transmit:                  # for several bands, a list
    frequency: 14.25 GHz     # or a range: 14.0-14.5 GHz
    gain: 43.2 dBi           # give gain, efficiency or both
    # efficiency: 65 %
    # scan_angle: 60 deg     # for a flat_panel that steers its beam
    amplifier_power: 40 W    # or feed_power or eirp, without line_loss
    line_loss: 0.5 dB
    # radome_loss: 0.5 dB
    # duty_cycle: 50 %       # the most of any six minutes; the exhibit commits you to it
    # duty_cycle_basis:      # a sentence on what enforces it
  mount:
    type: ground             # vehicle, rooftop, ground, tower, vessel or aircraft
    # in_motion: true        # for a vehicle that transmits while moving
    height: 1 m              # of the lower rim, above where the public can stand
    min_elevation: 20 deg    # the lowest at which it transmits
    public_distance: 0 m     # how near the public can come, level from the center
    # max_elevation: 50 deg
    # azimuth: 150-230 deg
    # places:                # other spots that people can reach
    #   - name: Balcony of the next building
    #     distance: 25 m
    #     height: 6 m
    #     bearing: 90 deg

# separate_sites: true       # if no two of several antennas share a site
# site:
#   other_sources: 12 %      # of the public limit, from others' transmitters
#   fence:                   # with positions and a satellite arc: see docs/site.md

# The exhibit commits the applicant to each control that is true, so declare only
# those that hold. In place of true you may write your own sentence.
controls:
  restricted_access: false   # the public cannot reach the antenna
  warning_signs: false       # signs are posted
  off_for_maintenance: false # the transmitter is off, and marked off, during work
  trained_personnel: false   # personnel know the hazard and can avoid it
  beam_kept_clear: false     # nobody is in the beam's path while it transmits
  # Never required: visitors_supervised, lockout_tagout, qualified_installers.
