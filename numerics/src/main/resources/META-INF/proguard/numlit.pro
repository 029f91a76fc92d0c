# Sites that link at run time find members by name. A program that is linked ahead of time names
# no bootstrap, and works without any of the keep rules.

# The annotations are not needed at run time, and invokeExact has every signature.
-dontwarn org.jspecify.**,java.lang.invoke.MethodHandle

# Loaded by name. Without it wide multiplication is slower.
-keep class io.numlit.wide.kernel.IntrinsicMultiplier { <clinit>(); }
-keepnames class io.numlit.wide.kernel.Multiplier

# The run-time and the wide integers. By the one class that goes, numlit knows these rules.
-if class io.numlit.runtime.Bootstraps
-keep class !io.numlit.**$DroppedByTheRules,io.numlit.** { *; }
-keepattributes RuntimeVisibleAnnotations,Signature,InnerClasses,EnclosingMethod

# The methods that the build adds. By one of them a site knows that these rules were used.
-if class io.numlit.runtime.Bootstraps
-keepclassmembers class * { synthetic <methods>; }

# Types with an operator or a converter, and adapters.
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { *** add(...); *; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { *** plus(...); *; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { @io.numlit.FromLiteral <methods>; *; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { @io.numlit.Suffix <methods>; *; }
-if class io.numlit.runtime.Bootstraps
-keep class * extends java.lang.Number { *; }
-if class io.numlit.runtime.Bootstraps
-keep class * implements io.numlit.NumericType { *; }

# The rules with members above match only a class that has a field. These are for the others.
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { *** add(...); <methods>; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { *** plus(...); <methods>; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { @io.numlit.FromLiteral <methods>; <methods>; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { @io.numlit.Suffix <methods>; <methods>; }

# Factories, such as a Field<T>.
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { !static *** getOne(); <methods>; }
-if class io.numlit.runtime.Bootstraps
-keepclasseswithmembers class * { !static *** one(); <methods>; }
