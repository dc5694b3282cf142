import { NotFoundError } from '@restwright/core/lite'
import { useResource, useResourceMutation } from '@restwright/react/lite'
import type { ReactNode } from 'react'
import { blog } from '../../blog.routes.ts'
import { Comments } from '../comments/comments.tsx'
import { links } from '../route.ts'
import { Byline } from '../ui/byline.tsx'
import { ConfirmButton } from '../ui/confirm-button.tsx'
import { Heading } from '../ui/heading.tsx'
import { Icon } from '../ui/icon.tsx'
import { Loading } from '../ui/loading.tsx'
import { Problem } from '../ui/problem.tsx'
import { PostForm } from './post-form.tsx'

interface OpenPostProps {
  id: number
  isEditing: boolean
  onDelete: (id: number) => void
}

export function OpenPost({ id, isEditing, onDelete }: OpenPostProps): ReactNode {
  const { data: post, error, refetch } = useResource(blog.posts, id, { include: ['author'] })
  const update = useResourceMutation(blog.posts, 'update', { optimistic: true })

  // Before the errors, so that a failed refetch does not take away what the user has typed.
  if (post && isEditing) return <PostForm post={post} />
  if (error instanceof NotFoundError) return <Problem title="There is no such post." error={error} />
  if (error && !post) return <Problem title="The post did not load." error={error} onAction={refetch} />
  if (!post) return <Loading what="the post" rows={3} />
  return (
    <article>
      <Heading>{post.title}</Heading>
      <Byline author={post.author} date={post.createdAt} />
      <p className="content">{post.content}</p>
      <div className="actions">
        <button
          type="button"
          aria-pressed={post.starred}
          onClick={() => update.mutate({ id, values: { starred: !post.starred } })}
        >
          <Icon name="star" /> Star
        </button>
        <a className="button" href={links.edit(id)}>
          <Icon name="pen" /> Edit
        </a>
        <ConfirmButton label="Delete" question={`Delete “${post.title}”?`} onConfirm={() => onDelete(id)} />
      </div>
      {update.error && <Problem title="The star was not saved." error={update.error} />}
      {error && <Problem title="This post may be out of date." error={error} onAction={refetch} />}
      <Comments postId={id} />
    </article>
  )
}
