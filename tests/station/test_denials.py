"""A sentence that denies or postpones a control is no commitment. The labels are model-labelled."""

import pytest

from tests.support import line_of, load, refusal, truck, typed

# A minus marks a denial, a plus a commitment, and a question mark one that gets a warning.
SENTENCES = {
    "restricted_access": """
        - No fence is planned.
        - The site has no fence
        - There is no barrier around the dish.
        - There isn’t a fence.
        - No fence, wall or barrier is planned.
        - Fences and barriers are not provided.
        - We do not plan to install a fence.
        - The antenna is not fenced.
        - The site is not surrounded by a fence.
        - Access is not restricted.
        - Access won't be controlled.
        - Access is unrestricted.
        - The roof is open to the public.
        - Anyone can walk up to the antenna.
        - Nothing keeps the public away.
        - The gate has no lock.
        - The dish stands on a lawn, without any fencing.
        - No fence is needed.
        - No, it stands in a parking lot.
        - Fence: none
        - A fence may be added later.
        - A fence is under consideration.
        - The fence has not been built yet.
        - The fence was removed.
        - Neither a fence nor a barrier is planned.
        + No one but staff has the key
        + None but staff can reach the roof.
        + The coach has no ladder or hatch to its roof
        + Not accessible to the public.
        + The roof is not open to the public.
        + No public access.
        + The public cannot reach the antenna.
        + Nobody gets past the fence without a badge.
        + No unauthorized person may enter the locked compound.
        + There is no gap in the fence.
        + The fence has no gate.
        + No part of the fence is lower than 2 m.
        + The gate is never left unlocked.
        + A fence will be built before the station transmits.
        + A 2 m fence is to be installed.
        + To be safe, the gate is locked at all times.
        + Only staff may enter.
        + None of the doors to the roof opens without a key.
        ? No fence is needed on a locked roof.
        ? No fence is needed as the antenna is 6 m above the ground.
        + A locked fence surrounds the antenna, nowhere less than 8 m from its center.
        + The roof is reached only by a ladder that the public cannot use.
        + The public can come no closer than the fence.
        + If the gate is not locked, the transmitter is off.
        ? No fence is needed, as the roof is locked
        ? There is no fence, but the antenna is out of reach.
        ? There is no fence yet; one will be built before operation.
        ? A fence will be added at a later date.
    """,
    "warning_signs": """
        - No signs will be posted.
        - No RF warning signs are planned
        - Signs will not be posted.
        - Signs aren't required.
        - We will not post any signs.
        - The antenna is unmarked.
        - There is no signage.
        - Signs: TBD
        - Signs have not yet been installed.
        - No signs are needed, as the roof is locked.
        - The terminal does not have a label.
        + Notices are posted at the gate.
        + Signs will be posted.
        + "No Entry" signs are posted on the fence.
        + No trespassing signs and RF warnings are posted.
        + Signs reading No Entry are posted.
        + Signs say: do not enter.
        + Signs warn people not to stand in front of the dish.
        + Signs are posted, although there is no fence.
        + No sign is smaller than 20 cm.
        + A label on the terminal gives the 1 m distance.
        ? Signs will be posted if necessary.
        ? Signs are not up yet, but will be before the first transmission.
    """,
    "off_for_maintenance": """
        - The transmitter is not turned off for maintenance.
        - The transmitter stays on during maintenance.
        - The station keeps transmitting during repairs.
        - We cannot shut the uplink down.
        - There is no shutdown procedure.
        - Maintenance is performed with the transmitter on.
        - This does not apply.
        + No work is done while the transmitter is on.
        + While the transmitter is on, nobody works on the antenna.
        + Nobody services the feed until the amplifier is turned off.
        + The antenna does not transmit during maintenance.
        + The transmitter is never left on during work.
        + The amplifier is switched off, and is not turned on until work ends.
        + Work is prohibited when the amplifier is energized.
        ? The transmitter is turned off where practical.
    """,
    "trained_personnel": """
        - No training is provided.
        - Staff have no RF safety training.
        - Staff are not trained.
        - The operators are untrained.
        - None of the staff is trained.
        - Nobody has been trained.
        - Personnel do not receive training.
        - The site has no trained personnel.
        - Training has yet to be arranged.
        - Training will be decided later.
        + No untrained person may operate the station.
        + Nobody works here without training.
        + No one but trained staff operates it.
        + Anyone who is not trained is kept out.
        + Personnel without training are not admitted.
        + Untrained visitors are escorted by trained staff.
        + Staff will be trained before they start.
        + Staff are trained not to enter the beam.
        ? There is no formal training, but staff are briefed on the hazard.
    """,
    "beam_kept_clear": """
        - The beam is not kept clear.
        - The path cannot be kept clear of people.
        - People may walk through the beam.
        - The beam crosses a public sidewalk.
        - Nobody checks the beam path.
        - No measures are taken.
        - There is no barrier.
        + No one can enter the beam.
        + Nobody is in the path of the beam.
        + There are no buildings in the beam's path.
        + The beam does not cross any occupied area.
        + The antenna never transmits below 20 degrees.
        + The beam passes well above the sidewalk.
        + People can walk only under the beam.
        + The transmitter is muted if people enter the beam.
        ? We do not think so.
    """,
    "visitors_supervised": """
        - Visitors are not supervised.
        - Visitors may walk about unescorted.
        - No escort is provided.
        + Visitors are never left alone.
        + No visitor enters without an escort.
        + Visitors without training are supervised.
        + Unescorted visitors are not allowed.
    """,
    "lockout_tagout": """
        - Lockout/tagout is not used.
        - We have no lockout procedure.
        - The breaker is not locked out.
        + No work starts without lockout/tagout.
        + The breaker will be locked and tagged.
    """,
    "qualified_installers": """
        - The customer installs it.
        - The terminal is self-installed.
        - No professional installer is required.
        - Installers are not certified.
        - It is installed by the homeowner.
        + Customers may not install it.
        + Self-installation is prohibited.
        + No one but a certified technician installs it.
        + It may be installed only by our technicians.
        + It is never installed by the customer.
    """,
}
CASES = [
    (key, *line.strip().split(" ", 1))
    for key, lines in SENTENCES.items()
    for line in lines.strip().split("\n")
]
OPENERS = [
    "None planned",
    "Not applicable here",
    "NOT YET, but soon",
    "False for now",
    "N/A - remote site",
    "TBD",
    "TBD by the landlord",
    "To be determined",
    "to be decided",
    "None of the above",
    "(to be installed later)",
]


@pytest.mark.slow
@pytest.mark.parametrize(("key", "mark", "sentence"), CASES)
def test_a_sentence_counts_as_what_it_says(key, mark, sentence):
    station = load(truck(controls={key: sentence}))
    assert getattr(station.controls, key) == (False if mark == "-" else sentence)
    assert station.controls.denied == ({key: sentence} if mark == "-" else {})
    assert len(station.cautions) == (mark == "?")


@pytest.mark.parametrize("sentence", OPENERS)
def test_a_denying_opener_denies_every_control(sentence):
    controls = load(truck(controls=dict.fromkeys(SENTENCES, sentence))).controls
    assert dict(controls) == dict.fromkeys(SENTENCES, False)
    assert controls.denied == dict.fromkeys(SENTENCES, sentence)


def test_the_warning_quotes_the_sentence_at_its_line():
    (warning,) = load(typed("restricted_access", "No fence, as the roof is locked")).cautions
    assert f':{line_of("restricted_access")}: restricted_access: "No fence, as the' in warning


def test_a_misspelled_false_is_still_refused():
    assert "expected true, false or" in refusal(typed("warning_signs", "flase"))
