import type { ReactNode } from 'react'
import type { Author, Post } from '../../blog.ts'
import { links } from '../route.ts'
import { Byline } from '../ui/byline.tsx'
import { Icon } from '../ui/icon.tsx'

export function PostLink({ post, isOpen }: { post: Post & { author: Author }; isOpen: boolean }): ReactNode {
  return (
    <li>
      <a href={links.read(post.id)} aria-current={isOpen ? 'page' : undefined} ref={passFocusOnRemoval}>
        <strong>{post.title}</strong>
        {post.starred && (
          <span className="starred">
            <Icon name="star" />
            <span className="unseen">Starred</span>
          </span>
        )}
        <Byline author={post.author} date={post.createdAt} />
      </a>
    </li>
  )
}

function passFocusOnRemoval(link: HTMLElement | null): () => void {
  return () => {
    if (document.activeElement === link) link?.closest('nav')?.focus({ preventScroll: true })
  }
}
