# Example Prometheus rules for nodes scraped under the job "boxman", on a chain with 3 s blocks.
groups:
  - name: boxman
    rules:
      - alert: NodeDown
        expr: up{job="boxman"} == 0
        for: 1m
        labels: {severity: page}
        annotations: {summary: "The node does not answer. Its log says why it stopped."}
      - alert: NoProgress
        expr: time() - boxman_last_commit_time_seconds > 60
        for: 1m
        labels: {severity: page}
        annotations: {summary: "The node answers but commits no blocks."}
      - alert: UpgradeAhead
        expr: boxman_blocks_to_unknown_version < 200000
        labels: {severity: ticket}
        annotations: {summary: "This binary will stop at a scheduled upgrade. Install the release that has it."}
      - alert: BadShares
        expr: increase(boxman_rejected_shares_total[10m]) > 0
        labels: {severity: ticket}
        annotations: {summary: "A validator votes with a missing or wrong beacon share."}
      - alert: BadProposals
        expr: increase(boxman_rejected_proposals_total[10m]) > 3
        labels: {severity: ticket}
        annotations: {summary: "A validator proposes blocks that break the rules."}
      - alert: TableLate
        expr: boxman_table_late_seconds > 30 and on (instance) boxman_paused == 0
        for: 1m
        labels: {severity: page}
        annotations: {summary: "Nobody is driving the {{ $labels.currency }} table."}
      - alert: BankrollTight
        expr: boxman_reserved > 0.8 * boxman_bankroll
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "Most of the {{ $labels.currency }} bankroll is reserved, so large bets are being refused."}
