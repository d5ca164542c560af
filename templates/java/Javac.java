import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Compiles each folder of files apart from the others, all in one JVM, and prints its first error.
 * The first argument is the class path, or --parse to check only the syntax.
 */
public class Javac {
    public static void main(String[] args) throws IOException {
        Map<File, List<File>> folders = new LinkedHashMap<>();
        for (String name : Arrays.copyOfRange(args, 1, args.length)) {
            File file = new File(name);
            folders.computeIfAbsent(file.getParentFile(), folder -> new ArrayList<>()).add(file);
        }

        boolean parseOnly = args[0].equals("--parse");
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        if (!parseOnly) files.setLocation(StandardLocation.CLASS_PATH, List.of(new File(args[0])));

        for (File folder : folders.keySet()) {
            File classes = new File(folder, "classes");
            classes.mkdirs();
            files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(classes));
            DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
            JavacTask task = (JavacTask) compiler.getTask(
                null, files, found, List.of("-proc:none"), null, files.getJavaFileObjectsFromFiles(folders.get(folder)));
            if (parseOnly) task.parse();
            else if (!task.call() && found.getDiagnostics().isEmpty()) System.exit(1);
            found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .findFirst()
                .ifPresent(error -> System.out.printf(
                    "%s:%d: %s%n",
                    error.getSource() == null ? folders.get(folder).get(0) : error.getSource().getName(),
                    Math.max(error.getLineNumber(), 1),
                    error.getMessage(Locale.ROOT).replaceAll("\\s+", " ")));
        }
    }
}
