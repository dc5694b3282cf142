import type { ReactNode } from 'react'

export function PostDate({ date }: { date: Date }): ReactNode {
  return (
    <time className="quiet" dateTime={date.toISOString()}>
      {date.toLocaleDateString(undefined, { dateStyle: 'medium' })}
    </time>
  )
}
