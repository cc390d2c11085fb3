- id: mechcheck
  name: mechcheck
  description: Check the machine-element designs that a commit changes, or whose rule packs it changes.
  entry: mechcheck check --changed
  language: python
  files: (?i)\.(ya?ml|jsonl?|[ct]sv|xls[xm]?|ods)$
  require_serial: true
