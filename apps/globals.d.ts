// What apps get from the host and from their build, typed with Sitevision's own definitions.
declare function define(factory: (require: NodeJS.Require) => unknown): void;

declare module '*.css' {
  const classNames: Record<string, string>;
  export default classNames;
}

declare module 'appData' {
  const api: typeof import('@sitevision/api/server/appData').default;
  export = api;
}

declare module 'appResource' {
  const api: typeof import('@sitevision/api/server/appResource').default;
  export = api;
}

declare module 'cache' {
  const api: typeof import('@sitevision/api/server/cache').default;
  export = api;
}

declare module 'router' {
  const api: typeof import('@sitevision/api/common/router').default;
  export = api;
}

declare module 'globalAppData' {
  const api: typeof import('@sitevision/api/server/globalAppData').default;
  export = api;
}

declare module 'NodeResolverUtil' {
  const api: typeof import('@sitevision/api/server/NodeResolverUtil').default;
  export = api;
}

declare module 'Properties' {
  const api: typeof import('@sitevision/api/server/Properties').default;
  export = api;
}

// The definitions lack getTargetAudienceGroupRepository.
declare module 'ResourceLocatorUtil' {
  const api: typeof import('@sitevision/api/server/ResourceLocatorUtil').default & { getTargetAudienceGroupRepository(): import('@sitevision/api/types/javax/jcr/Node').Node };
  export = api;
}
