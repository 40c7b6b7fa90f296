"""The words in which people affirm or deny each control, as patterns for lowercase text."""

from typing import NamedTuple


class ControlTerms(NamedTuple):
    """One control's vocabulary.

    To say that there is no `thing`, or that it is not `done`, denies the control. So does its
    `opposite`, unless that is itself denied or forbidden. To deny a `breach` affirms the control,
    and so does an `assurance`. The absence of any of those last two says nothing against it.
    """

    thing: str
    done: str
    opposite: str
    breach: str
    assurance: str


_BE = r"(?:is|are|be|remains?|stays?|left|kept)(?: (?:still|always|currently|all|completely))?"
_CAN = r"(?:can|may|could|will|(?:is|are) (?:free|able|allowed|permitted) to)(?: \w+ly)?"
_ANYONE = r"(?:any(?:one|body)|every(?:one|body)|public|people|passers-?by|pedestrians|tenants)"
_GO = r"(?:walk|reach|enter|approach|access|touch|climb|come|get|go|stand|cross|pass|be in)"
_NOT_BY_ALL = r"(?!.*\b(?:only|solely|locked|key|escort\w*|authori[sz]ed)\b)"
_STAYS_ON = (
    rf"{_BE} (?:(?:turned|switched|powered) )?(?:on(?! (?:an?|the|its)\b| ?(?:site|hand|standby))"
    r"|live|energi[sz]ed|running|transmitting|radiating|active|operating|in (?:operation|service))"
    r"|(?:keeps?|continues?)(?: to| on)? (?:transmit|radiat|operat|run)\w*"
    r"|(?:transmission|operation)s? (?:will )?continues?"
    r"|leaves? (?:it|the \w+) (?:on|running)|(?:done|performed|serviced|worked on) (?:live|hot)"
    r"|(?:done|performed|serviced|carried out) (?:while|with) (?:\w+ ){0,3}(?:on|transmit\w*|live)"
)
_WORK = r"work\w*|servic\w+|maint\w+|repair\w*|transmi\w+|radiat\w+|energi[sz]ed"

TERMS = {
    "restricted_access": ControlTerms(
        thing=r"fenc(?:es?|ing)|barriers?|barricades?|enclosures?|(?:pad)?locks?|restrictions?"
        r"|access controls?|controls? (?:of|on|over) access|(?:restricted|controlled) access",
        done=r"restrict(?:ed)?|fenced?|(?:pad)?lock(?:ed)?|secured?|control(?:led)?|enclosed?"
        r"|limit(?:ed)?|gated|guarded|cordoned|roped off|(?:kept|keeps?) (?:\w+ ){0,2}(?:out|away)",
        opposite=r"unfenced|unrestricted|unlocked(?! (?:only|by|with))|unsecured|unguarded"
        rf"|(?:open|accessible) to (?:the )?(?:general )?(?:{_ANYONE}|all\b(?! \w))"
        rf"|(?:publicly|freely) accessible|{_BE} (?:open|uncontrolled|public)(?= *$| at all)"
        rf"|(?:open|free|full) access{_NOT_BY_ALL}|{_ANYONE} ha(?:s|ve) access"
        rf"|{_ANYONE} {_CAN} {_GO}{_NOT_BY_ALL}"
        r"|nothing (?:stops|prevents|keeps|restricts)",
        breach=r"access\w*|reach\w*|ent(?:er\w*|ry)|climb\w*|keys?|ladders?|hatch\w*|stair\w*"
        r"|allowed|permitted|admit\w+|approach\w*|public|unauthori[sz]ed|way|gets?|go(?:es)?"
        r"|comes?|touch|gates?|doors?|gaps?|openings?|cross|pass|trespass\w*",
        assurance=r"only|out of (?:\w+ ){0,2}reach|inaccessible|keys?|key ?cards?|badges?|guards?"
        r"|off.limits|closed to|walled|walls? (?:surround|enclose)s?"
        r"|above (?:the )?(?:ground|grade|head\w*)|too high",
    ),
    "warning_signs": ControlTerms(
        thing=r"signs?|signage|labels?|placards?|notices?|warnings?|decals?|stickers?|markings?",
        done=r"post(?:ed)?|sign-?posted|signed|label(?:l?ed)?|marked|displayed",
        opposite=r"unmarked|unsigned|unlabell?ed|unposted",
        breach=r"miss|enter\w*|approach\w*",
        assurance=r"warns?",
    ),
    "off_for_maintenance": ControlTerms(
        thing=r"shut-?(?:downs?|offs?)|procedures?|power-?down",
        done=r"(?:turn|switch|power|shut)\w* (?:\w+ ){0,2}(?:off|down)|off|de-?energi[sz]ed?"
        r"|disabled?|muted?|locked out|stop(?:ped|s)?|interrupt(?:ed)?|disconnect(?:ed)?|ceases?",
        opposite=_STAYS_ON,
        breach=_WORK,
        assurance=r"unplugged|power is (?:removed|cut)",
    ),
    "trained_personnel": ControlTerms(
        thing=r"training|instruction|courses?|briefings?|trained \w+",
        done=r"train(?:ed)?|instructed|briefed|certified|qualified|aware|informed",
        opposite=rf"{_BE} (?:untrained|unaware|unqualified)|^untrained \w+$"
        r"|by untrained|untrained \w+ (?:will |may |can )?(?:operate|run|work|service|maintain)s?",
        breach=r"untrained|until|unless|without|before",
        assurance=r"knows?|taught",
    ),
    "beam_kept_clear": ControlTerms(
        thing=r"clearance|exclusion zone|keep-?out \w+|(?:measures?|steps?|provisions?|attempts?)",
        done=r"(?:kept|keeps?) (?:\w+ ){0,3}(?:clear|free|out|away)|clear(?:ed|s)?|controlled"
        r"|guaranteed?|ensured?|assured?|monitored|checked",
        opposite=rf"{_ANYONE} (?:{_CAN} |sometimes |often )?(?:{_GO}|are in)\b.*\b(?:beam|path)"
        r"(?<!below the beam)(?<!under the beam)(?<!beneath the beam)(?<!behind the beam)"
        r"|beam (?:\w+ ){0,2}(?:cross(?:es)?|hits?|strikes?|pass(?:es)? through) (?:\w+ ){0,3}"
        r"(?:public|occupied|sidewalk|walkway|footpath|balcony|terrace|playground|offices?|people)"
        r"|(?:nothing|nobody|no one) (?:stops|prevents|keeps|checks|watches|monitors)",
        breach=r"beam|path|in front|obstruct\w*|cross\w*|point\w*|aim\w*|transmit\w*|occup\w+"
        r"|elevation",
        assurance=r"above|over|sky|unobstructed|mutes?|stops?",
    ),
    "visitors_supervised": ControlTerms(
        thing=r"supervision|escorts?|supervisors?",
        done=r"supervised?|escort(?:ed)?|accompan(?:y|ied)",
        opposite=r"unsupervised|unescorted|unaccompanied|unattended|alone|on their own|freely",
        breach=r"allowed|permitted|admitted|enter\w*|without|unless",
        assurance=r"accompanies|supervises",
    ),
    "lockout_tagout": ControlTerms(
        thing=r"lock-? ?out(?:\W{1,3}tag-? ?out)?|tag-? ?out|loto|locks?|tags?|procedures?",
        done=r"lock(?:ed)?|tag(?:ged)?",
        opposite=_STAYS_ON,
        breach=_WORK,
        assurance=r"padlock\w*",
    ),
    "qualified_installers": ControlTerms(
        thing=r"(?:qualified|professional|certified|trained|licensed) install\w+|installers?"
        r"|qualifications?|certifications?|training|professionals?|technicians?",
        done=r"qualified|certified|trained|licensed|professional(?:ly)?"
        r"|installed (?:professionally|by (?:an? )?(?:qualified|certified|trained|professional))",
        opposite=r"self-? ?install\w*|do-it-yourself|diy|unqualified|uncertified|untrained"
        r"|(?:any(?:one|body)|customers?|users?|(?:home)?owners?|subscribers?|householders?)"
        r" (?:(?:can|may|will|do|must) )?(?:not |never )?(?:install|mount|set)s?"
        r"|(?:installed|mounted|set up) by (?:the |its )?(?:end )?"
        r"(?:customer|user|(?:home)?owner|subscriber|householder)s?(?!')"
        r"|(?:customer|user|owner)-installed",
        breach=r"but|except|other than|else|unless|without",
        assurance=r"only",
    ),
}
