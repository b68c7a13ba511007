version: 2
updates:
  - package-ecosystem: cargo
    directory: /
    schedule:
      interval: weekly
    groups:
      compatible:
        update-types: [minor, patch]
        # The generator's passes depend on the shape of its output, so it gets its own pull request.
        exclude-patterns: ["progenitor*", "typify*"]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
