import type { ReactNode } from 'react'

export function Loading({ what, rows }: { what: string; rows: number }): ReactNode {
  return (
    <output className="skeleton">
      <span className="unseen">Loading {what}…</span>
      {Array.from({ length: rows * 2 }, (_, index) => (
        <i key={index} />
      ))}
    </output>
  )
}
