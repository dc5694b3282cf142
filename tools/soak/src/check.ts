import { type History, LIMIT, type Read, type Span } from './history.ts'

/** Breaches of one promise. Those inside a window that the docs state are only counted. */
export interface Finding {
  readonly violations: unknown[]
  readonly excused: number
}

export type Verdict = Record<
  'staleReads' | 'doubledWrites' | 'passedLimits' | 'tokensSpentTwice' | 'answersForOthers',
  Finding
>

export function check(history: History): Verdict {
  return {
    staleReads: staleReads(history),
    doubledWrites: judge(repeats(history.applied, ({ id }) => id)),
    passedLimits: judge(bursts(history.limited), (burst) =>
      // What was spent in an outage stays unknown to the others for a whole window.
      wasUncoordinated(history, { from: burst.from - LIMIT.window, to: burst.to }),
    ),
    tokensSpentTwice: judge(repeats(history.spent, ({ token }) => token)),
    answersForOthers: judge(history.reads.filter(({ asker, owner }) => asker !== owner)),
  }
}

function judge<Breach>(breaches: Breach[], isExcused: (breach: Breach) => boolean = () => false): Finding {
  const violations = breaches.filter((breach) => !isExcused(breach))
  return { violations, excused: breaches.length - violations.length }
}

const overlap = (a: Span, b: Span): boolean => a.from <= b.to && b.from <= a.to

/** Each later occurrence, with the first. */
function repeats<Item>(items: Item[], keyOf: (item: Item) => string): [Item, Item][] {
  const firsts = new Map<string, Item>()
  return items.flatMap((item): [Item, Item][] => {
    const first = firsts.get(keyOf(item))
    if (first) return [[first, item]]
    firsts.set(keyOf(item), item)
    return []
  })
}

/** The runs of one request more than the limit within its window. */
function bursts(arrivals: number[]): Span[] {
  return arrivals
    .slice(LIMIT.limit)
    .map((to, index) => ({ from: arrivals[index]!, to }))
    .filter(({ from, to }) => to - from < LIMIT.window)
}

/** In a failover the event may follow the loss, but it must come. */
function wasUncoordinated({ outages, faults }: History, span: Span): boolean {
  const spans = [span, ...faults.filter((fault) => fault.changesPrimary && overlap(fault, span))]
  return outages.some(
    (outage) => outage.of === 'coordinator' && spans.some((other) => overlap(outage, other)),
  )
}

/** A read is stale if it began after a write had ended, and gave an older version. */
function staleReads({ reads, writes, applied, outages, faults }: History): Finding {
  const byId = new Map(writes.map((write) => [write.id, write]))
  const byItem = new Map<number, typeof applied>()
  for (const change of applied) {
    if (!byItem.has(change.item)) byItem.set(change.item, [])
    byItem.get(change.item)!.push(change)
  }

  // Versions count from 1, so those after a read's begin at its index.
  function missedBy({ item, version, from }: Read): typeof writes {
    const missed = []
    const changes = byItem.get(item) ?? []
    for (let index = version; index < changes.length; index++) {
      const write = byId.get(changes[index]!.id)
      if (write && write.to < from) missed.push(write)
    }
    return missed
  }

  const cacheOutages = outages.filter((outage) => outage.of === 'cache')
  const failovers = faults.filter(({ changesPrimary }) => changesPrimary)
  const wasUndelivered = (write: (typeof writes)[number], read: Read): boolean =>
    write.process !== read.process &&
    cacheOutages.some(
      ({ process, from, to }) => process === write.process && from <= write.to && read.from <= to,
    )

  return judge(
    reads.filter((read) => missedBy(read).length > 0),
    (read) =>
      failovers.some((failover) => overlap(failover, read)) ||
      missedBy(read).every((write) => wasUndelivered(write, read)),
  )
}
