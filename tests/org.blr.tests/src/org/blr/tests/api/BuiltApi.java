package org.blr.tests.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API of a built product: the public types of the packages that it exports to everyone. */
record BuiltApi(List<Path> jars, SortedSet<String> packages, List<String> classNames) {
    private static final String OWN = "org.blr.";
    /** EMF's package of constants changes with every feature, and nobody implements its generated interfaces. */
    private static final String GENERATED = "org.blr.model.study.";

    static BuiltApi in(Path plugins) throws IOException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(plugins)) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        SortedSet<String> packages = new TreeSet<>();
        List<String> classNames = new ArrayList<>();
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile())) {
                packages.addAll(exportedToEveryone(jar));
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.matches("org/blr/.*\\.class"))
                        .map(name -> name.replace(".class", "").replace('/', '.'))
                        .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
                        .filter(name -> !name.startsWith(GENERATED + "StudyPackage"))
                        .forEach(classNames::add);
            }
        }
        return new BuiltApi(jars, packages, classNames);
    }

    private static List<String> exportedToEveryone(JarFile jar) throws IOException {
        String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
        String withoutQuotedCommas = Objects.requireNonNullElse(header, "").replaceAll("\"[^\"]*\"", "");
        return Arrays.stream(withoutQuotedCommas.split(",\\s*"))
                .filter(clause -> clause.startsWith(OWN) && !clause.contains("x-friends"))
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    ApiListing listing() throws IOException, ClassNotFoundException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        SortedMap<String, SortedSet<String>> promises = new TreeMap<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : classNames) {
                Class<?> type = Class.forName(name, false, loader);
                if (isVisible(type)) {
                    promises.put(name, promisesOf(type));
                }
            }
        }
        return new ApiListing(promises);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Inherited members count, so that a method may move up to a supertype. */
    private static SortedSet<String> promisesOf(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getFields(), type.getMethods(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith(OWN))
                .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
                .map(BuiltApi::signature);
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .map(supertype -> ": " + supertype.getTypeName());
        int kind = type.getModifiers() & (Modifier.INTERFACE | Modifier.ABSTRACT | Modifier.FINAL);
        String header = ": " + (type.isSealed() ? "sealed " : "") + Modifier.toString(kind);
        return Stream.concat(Stream.concat(Stream.of(header.strip()), supertypes), members)
                .map(promise -> promise.replace("java.lang.", "").replace("abstract interface", "interface"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String signature(Member member) {
        String modifiers =
                Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL));
        boolean isDemanded = Modifier.isAbstract(member.getModifiers())
                && !member.getDeclaringClass().getName().startsWith(GENERATED);
        String declared =
                switch (member) {
                    case Method method ->
                        method.getName() + call(method) + ": "
                                + method.getGenericReturnType().getTypeName();
                    case Constructor<?> constructor -> "new" + call(constructor);
                    case Field field ->
                        field.getName() + ": " + field.getGenericType().getTypeName();
                    default -> throw new IllegalArgumentException(member.toString());
                };
        return declared + (modifiers.isEmpty() ? "" : " [" + modifiers + "]") + (isDemanded ? ApiListing.ABSTRACT : "");
    }

    private static String call(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
