"""Warnings about a control's sentence that may not be the commitment that it counts as."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.station import texts
from radhaz.station.consistency.lookup import blocks, fault, read
from radhaz.station.denials import Stance, stance_of
from radhaz.station.faults import Fault
from radhaz.station.tree import Block


def control_cautions(station: Block) -> Iterator[Fault]:
    for controls in blocks(station, "controls"):
        for key in controls:
            sentence = read(controls, key, texts.read_control)
            if isinstance(sentence, str) and stance_of(key, sentence) is Stance.UNCLEAR:
                yield fault(
                    controls,
                    key,
                    f"{quoted(sentence, 120)} counts as true, but it may deny or postpone this "
                    "control. If the control is in place, reword the sentence to say what is "
                    "done; if it is not, write false",
                )
