package org.isowatch.app.station;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.common.Endpoint;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.server.authorizer.AclCreateResult;
import org.apache.kafka.server.authorizer.AclDeleteResult;
import org.apache.kafka.server.authorizer.Action;
import org.apache.kafka.server.authorizer.AuthorizableRequestContext;
import org.apache.kafka.server.authorizer.AuthorizationResult;
import org.apache.kafka.server.authorizer.Authorizer;
import org.apache.kafka.server.authorizer.AuthorizerServerInfo;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.FrameTopic;
import org.jspecify.annotations.Nullable;

/**
 * Lets a station write its own topic, and do nothing else. Whoever has not logged in came over
 * loopback, and may do anything. Public only for the broker to load.
 */
public final class OwnTopicOnly implements Authorizer {
  /** A login that is removed or replaced stops working within this time. */
  private static final Duration TRUSTED_FOR = Duration.ofSeconds(2);

  /** The topic that a login may write; empty once the login is out of force. */
  private record Grant(Optional<String> topic, long checked) {}

  private final Map<String, Grant> grants = new ConcurrentHashMap<>();
  private @Nullable StationKeys keys;

  @Override
  public void configure(Map<String, ?> settings) {
    keys =
        new StationKeys(Path.of(requireNonNull(settings.get(TlsListener.KEYS_SETTING)).toString()));
  }

  @Override
  public List<AuthorizationResult> authorize(
      AuthorizableRequestContext request, List<Action> actions) {
    return actions.stream()
        .map(action -> resultOf(isLocal(request) || mayDo(request, action)))
        .toList();
  }

  /** Asked when a producer wants an id, with which the broker drops its repeats. */
  @Override
  public AuthorizationResult authorizeByResourceType(
      AuthorizableRequestContext request, AclOperation operation, ResourceType type) {
    return resultOf(
        isLocal(request) || (isWriting(operation, type) && topicOf(request).isPresent()));
  }

  /** The listener does not tell, as the broker passes some requests on to its controller. */
  private static boolean isLocal(AuthorizableRequestContext request) {
    return request.principal().equals(KafkaPrincipal.ANONYMOUS)
        && !request.listenerName().equals(TlsListener.LISTENER);
  }

  private boolean mayDo(AuthorizableRequestContext request, Action action) {
    return isWriting(action.operation(), action.resourcePattern().resourceType())
        && topicOf(request).equals(Optional.of(action.resourcePattern().name()));
  }

  /** A writer must look its topic up first. */
  private static boolean isWriting(AclOperation operation, ResourceType type) {
    return type == ResourceType.TOPIC
        && (operation == AclOperation.WRITE || operation == AclOperation.DESCRIBE);
  }

  private Optional<String> topicOf(AuthorizableRequestContext request) {
    String user = request.principal().getName();
    Grant grant = grants.get(user);
    if (grant == null || System.nanoTime() - grant.checked > TRUSTED_FOR.toNanos()) {
      grant = new Grant(lookUp(user), System.nanoTime());
      grants.put(user, grant);
    }
    return grant.topic;
  }

  private Optional<String> lookUp(String user) {
    try {
      return requireNonNull(keys).ofUser(user).map(key -> FrameTopic.of(key.building()));
    } catch (InputException unreadable) {
      // The station connects again, and the cause is logged then.
      return Optional.empty();
    }
  }

  private static AuthorizationResult resultOf(boolean allowed) {
    return allowed ? AuthorizationResult.ALLOWED : AuthorizationResult.DENIED;
  }

  @Override
  public Map<Endpoint, CompletableFuture<Void>> start(AuthorizerServerInfo server) {
    return server.endpoints().stream()
        .collect(
            Collectors.toMap(
                endpoint -> endpoint, endpoint -> CompletableFuture.completedFuture(null)));
  }

  @Override
  public List<CompletableFuture<AclCreateResult>> createAcls(
      AuthorizableRequestContext request, List<AclBinding> bindings) {
    return bindings.stream()
        .map(binding -> CompletableFuture.completedFuture(new AclCreateResult(fixedRules())))
        .toList();
  }

  @Override
  public List<CompletableFuture<AclDeleteResult>> deleteAcls(
      AuthorizableRequestContext request, List<AclBindingFilter> filters) {
    return filters.stream()
        .map(filter -> CompletableFuture.completedFuture(new AclDeleteResult(fixedRules())))
        .toList();
  }

  private static InvalidRequestException fixedRules() {
    return new InvalidRequestException("This broker has no ACLs. Use 'isowatch station'.");
  }

  @Override
  public Iterable<AclBinding> acls(AclBindingFilter filter) {
    return List.of();
  }

  @Override
  public void close() {}
}
