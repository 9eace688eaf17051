title: Time and windows
summary: Tell Flink when things happened, cut an endless stream into windows, and deal with records that come late.
