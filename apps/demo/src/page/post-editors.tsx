import { useResourceMutation } from '@restwright/react'
import type { ReactNode } from 'react'
import { blog, type Post } from '../blog.ts'
import { PostForm } from './post-form.tsx'
import { links, navigate } from './route.ts'

const openSaved = { onSuccess: (post: Post): void => navigate(links.read(post.id)) }

export function NewPost(): ReactNode {
  const create = useResourceMutation(blog.posts, 'create')
  return (
    <PostForm
      title="New post"
      saving={create.isPending}
      error={create.error}
      cancelLink={links.home}
      onSave={(values) => create.mutate({ values }, openSaved)}
    />
  )
}

export function EditPost({ post }: { post: Post }): ReactNode {
  const update = useResourceMutation(blog.posts, 'update')
  return (
    <PostForm
      title="Edit post"
      initial={post}
      saving={update.isPending}
      error={update.error}
      cancelLink={links.read(post.id)}
      onSave={(values) => update.mutate({ id: post.id, values }, openSaved)}
    />
  )
}
