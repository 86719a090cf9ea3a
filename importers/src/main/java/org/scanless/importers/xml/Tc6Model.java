package org.scanless.importers.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** {@code tc6.ecore}, whose objects are {@link XmlNode}s. EMF caches in it, so loads share none. */
final class Tc6Model {
  private final EPackage classes;

  Tc6Model() {
    // The model's attribute types resolve only once Ecore has registered itself.
    Objects.requireNonNull(EcorePackage.eINSTANCE);
    Resource resource = new XMIResourceImpl(URI.createURI("tc6.ecore"));
    try (InputStream ecore = Tc6Model.class.getResourceAsStream("tc6.ecore")) {
      resource.load(ecore, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    classes = (EPackage) resource.getContents().get(0);
    classes.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          protected EObject basicCreate(EClass type) {
            return new XmlNode(type);
          }
        });
  }

  EPackage classes() {
    return classes;
  }

  EClass type(String name) {
    return (EClass) classes.getEClassifier(name);
  }
}
