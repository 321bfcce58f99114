/** An object with some methods replaced. The others stay bound to it, since it may have private fields. */
export function overriding<Target extends object>(target: Target, replaced: NoInfer<Partial<Target>>): Target {
  return new Proxy(target, {
    get(_, key) {
      const member: unknown = Reflect.get(Object.hasOwn(replaced, key) ? replaced : target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
