import type { CSSProperties, ReactNode } from 'react'
import type { Author } from '../../blog.ts'

export function Byline({ author, date }: { author: Author; date: Date }): ReactNode {
  return (
    <span className="byline">
      <span className="avatar" style={{ '--hue': author.id * 83 + 110 } as CSSProperties} aria-hidden>
        {author.name[0]}
      </span>
      {author.name}
      <time dateTime={date.toISOString()}>{date.toLocaleDateString(undefined, { dateStyle: 'medium' })}</time>
    </span>
  )
}
