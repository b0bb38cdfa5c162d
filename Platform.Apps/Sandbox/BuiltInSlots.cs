using System.Reflection;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime.Descriptors;

namespace Platform.Apps.Sandbox;

/// <summary>
/// Replaces a built-in for every engine of the process, at the moment when a script first reads it. Jint has no hook for that,
/// and replacing it in each new engine would cost every request, so this edits the table that Jint makes built-ins from.
/// If a new version of Jint changes that table, this throws at start.
/// </summary>
internal static class BuiltInSlots
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;

    /// <param name="owner">The class in <c>Jint.Native</c> of the object that has it.</param>
    /// <param name="replace">Gets the engine and the original.</param>
    public static void Replace(string owner, string name, Func<Engine, JsValue, JsValue> replace)
    {
        var shape = JintType(owner).GetField("__builtinShape", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null)!;
        var (names, kinds) = (Field<Array>("Names"), Field<Array>("Kinds"));
        var slot = names.Cast<object>().Select(key => key.ToString()).ToList().IndexOf(name);
        var factories = Field<Func<ObjectInstance, PropertyDescriptor>?[]?>("Factories") ?? new Func<ObjectInstance, PropertyDescriptor>?[names.Length];
        var original = factories[slot] is { } factory ? holder => factory(holder).Value : FunctionAt(Field<ushort[]>("FunctionSlots")[slot]);

        factories[slot] = holder => PropertyDescriptor.CreateLazy(holder, own => Invocation.IsRunning ? replace(own.Engine, original(own)) : original(own), PropertyFlag.Configurable | PropertyFlag.Writable);
        shape.GetType().GetField("Factories", Hidden)!.SetValue(shape, factories);
        kinds.SetValue(Enum.Parse(kinds.GetType().GetElementType()!, "Factory"), slot);

        T Field<T>(string field) => (T)shape.GetType().GetField(field, Hidden)!.GetValue(shape)!;
    }

    private static Type JintType(string name) => typeof(Engine).Assembly.GetType($"Jint.Native.{name}", throwOnError: true)!;

    private static Func<ObjectInstance, JsValue> FunctionAt(ushort slot)
    {
        var make = MethodInvoker.Create(JintType("Object.IBuiltinShaped").GetMethod("MakeBuiltinFunction")!);
        object boxed = slot;
        return holder => (JsValue)make.Invoke(holder, boxed)!;
    }
}
