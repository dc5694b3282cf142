// The same hooks, but for the parts that would bring the code of optimistic changes and of users along.
export * from './index.ts'
export { RestwrightProvider } from './hooks/lite-provider.ts'
export { users } from './users-feature.ts'
export { useResourceMutation } from './hooks/use-lite-resource-mutation.ts'
export { optimistic } from '@restwright/core/internal/query'
