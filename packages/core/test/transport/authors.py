from django.db import models
from django.shortcuts import redirect
from django.urls import path
from rest_framework import routers, serializers, viewsets


class Author(models.Model):
    name = models.CharField(max_length=50)


class AuthorSerializer(serializers.ModelSerializer):
    class Meta:
        model = Author
        fields = "__all__"


class Authors(viewsets.ModelViewSet):
    queryset = Author.objects.order_by("id")
    serializer_class = AuthorSerializer


def sign_up(request):
    return redirect(f"/authors/{Author.objects.create(name=request.POST['name']).id}/")


router = routers.SimpleRouter()
router.register("authors", Authors)
urlpatterns = [*router.urls, path("sign-up/", sign_up)]
