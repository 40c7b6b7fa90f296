"""From an old exhibit's file to a descriptor, and the reader of spreadsheets.

| step                      | modules                                                   |
|---------------------------|-----------------------------------------------------------|
| A file to lines of text   | files; pdf, layout, docx and spreadsheets/, in isolation  |
| Lines put in order        | across, wrapping, garbled                                 |
| Values with their names   | measures, spans, phrases, labels, trailing, labeled       |
| Counts and limits         | counts, tiers, limits                                     |
| One value for each key    | values, options, evidence, amplifiers, choosing, keys     |
| The result                | assessments, exhibit, descriptor                          |
"""
