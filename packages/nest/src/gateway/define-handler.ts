/** Adds a method, as if it had been written with these decorators. They apply in the order of the list. `key` tells two of one name apart. */
export function defineHandler(
  prototype: object,
  name: string,
  handler: (...parameters: never[]) => unknown,
  decorators: readonly MethodDecorator[],
  key: string = name,
): void {
  // A guard reads `context.getHandler().name`, and a decorator may put another function in the method's place.
  const install = (descriptor: PropertyDescriptor): PropertyDescriptor => {
    Object.defineProperty(descriptor.value, 'name', { value: name })
    Object.defineProperty(prototype, key, descriptor)
    return descriptor
  }
  let descriptor = install({ value: handler, writable: true, configurable: true })
  for (const decorate of decorators) {
    const earlier = descriptor.value as object
    descriptor = install(decorate(prototype, key, descriptor) ?? descriptor)
    // Nest keeps guards on the function, so a wrapper would shed those before it.
    for (const mark of Reflect.getOwnMetadataKeys(earlier) as unknown[]) {
      const current = descriptor.value as object
      if (!Reflect.hasOwnMetadata(mark, current))
        Reflect.defineMetadata(mark, Reflect.getOwnMetadata(mark, earlier), current)
    }
  }
}
