title: Transforming rows
summary: Label, filter, mask and parse each record as it passes.
